//! A site's configuration, waivers and baselines.

mod baselines_and_waivers;
mod configuration;
mod first_release;
mod site_answers;

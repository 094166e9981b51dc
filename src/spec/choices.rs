//! Fields that take one of a few words. The first word is the format's own; the rest are understood too.
//! What people are shown is in `words/named/choices.yaml`, under the name that follows the type's here.

use super::field_type::{FieldType, read_choice};
use super::{Choice, ChoiceSet, FieldKind, Raw, Value, ValueContext};
use crate::words::{Fault, Message};

macro_rules! choices {
    ($($(#[$doc:meta])* $name:ident $id:literal {
        $($(#[$about:meta])* $variant:ident = $word:literal $(| $synonym:literal)*),* $(,)?
    })*) => {$(
        $(#[$doc])*
        #[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash, serde::Deserialize)]
        pub enum $name { $($(#[$about])* #[serde(rename = $word)] $variant),* }

        impl Choice for $name {
            const ALL: &'static [Self] = &[$(Self::$variant),*];
            const NAMES: &'static [&'static str] = &[$($word),*];
            const SET: ChoiceSet = ChoiceSet { id: $id, names: Self::NAMES };

            fn name(self) -> &'static str {
                match self { $(Self::$variant => $word),* }
            }

            fn synonyms(self) -> &'static [&'static str] {
                match self { $(Self::$variant => &[$($synonym),*]),* }
            }
        }

        impl std::fmt::Display for $name {
            fn fmt(&self, f: &mut std::fmt::Formatter) -> std::fmt::Result {
                f.write_str(self.name())
            }
        }

        impl From<$name> for Message {
            fn from(choice: $name) -> Self {
                $name::SET.message(choice.name())
            }
        }

        impl FieldType for $name {
            const KIND: FieldKind = FieldKind::Choice(Self::SET);

            fn read(raw: &Raw, reading: &ValueContext) -> Result<Self, Fault> {
                read_choice(raw, reading)
            }

            fn value(&self) -> Value {
                Value::Text(self.name().into())
            }
        }
    )*};
}

choices! {
    Family "family" {
        Banflex = "banflex" | "banflescrum" | "バンフレックス" | "バンフレスクラム",
        BancollanV = "bancollan-v" | "バンコランV" | "バンコランVベルト",
        Classical = "classical" | "classical v" | "標準Vベルト" | "一般用Vベルト",
        Narrow = "narrow" | "wedge" | "power ace" | "細幅" | "細幅Vベルト" | "パワーエース",
        Ribbed = "ribbed" | "rib ace" | "poly-v" | "リブエース" | "リブベルト",
        Polybanrope = "polybanrope" | "ポリバンロープ",
        LongSynchronous = "long-synchronous" | "ロングシンクロ" | "ロングシンクロベルト",
        Timing = "timing" | "timing belt" | "synchronous" | "toothed" | "タイミングベルト" | "歯付ベルト" | "シンクロベルト",
        Other = "other" | "その他",
    }
    /// Whose customs a V-belt drive follows.
    Standards "standards" {
        Jis = "jis" | "japan" | "日本",
        Us = "us" | "usa" | "rma" | "arpm" | "米国",
        Iso = "iso" | "din" | "欧州",
    }
    /// Whose figures a V-belt is rated by, from the plainest belt to the best.
    RatingBasis "rating_basis" {
        Standard = "standard" | "gb" | "標準",
        Rma = "rma" | "arpm",
        Premium = "premium" | "optibelt",
    }
    Grade "grade" {
        Standard = "standard" | "スタンダード" | "標準",
        Red = "red" | "レッド",
        EnergySaving = "energy-saving" | "省エネ",
    }
    Material "material" {
        Rubber = "rubber" | "ゴム",
        Polyurethane = "polyurethane" | "pu" | "urethane" | "ポリウレタン" | "ウレタン",
    }
    Construction "construction" {
        Seamless = "seamless" | "endless" | "シームレス",
        OpenEnd = "open-end" | "open-ended" | "オープンエンド",
        Jointed = "jointed" | "ジョイント",
    }
    Cord "cord" {
        Steel = "steel" | "スチール",
        Aramid = "aramid" | "kevlar" | "アラミド",
    }
    /// The polyurethane of a long synchronous belt, with its letter in a part number.
    Compound "compound" {
        Standard = "standard" | "S" | "標準",
        White = "white" | "W" | "白色",
        LowFriction = "low-friction" | "L" | "低摩擦",
        LowFrictionBlue = "low-friction-blue" | "B",
        HumidHeat = "humid-heat" | "M" | "耐湿熱",
    }
    PrimeMover "prime_mover" {
        NormalTorque = "normal-torque" | "normal" | "普通トルク",
        HighTorque = "high-torque" | "high" | "engine" | "高トルク" | "エンジン",
    }
    /// How the prime mover is started.
    Starting "starting" {
        DirectOnLine = "direct-on-line" | "dol" | "direct" | "direct start" | "across the line" | "atl"
            | "full voltage" | "fvnr" | "line start" | "直入れ" | "直入" | "じか入れ" | "直入始動" | "全電圧" | "全電圧始動",
        StarDelta = "star-delta" | "wye-delta" | "y-delta" | "y-d" | "y-Δ" | "y-△" | "s-d" | "スターデルタ" | "Y-Δ始動",
        SoftStarter = "soft-starter" | "soft start" | "soft" | "rvss" | "ソフトスタータ" | "ソフトスターター" | "ソフトスタート",
        Inverter = "inverter" | "vfd" | "vsd" | "asd" | "afd" | "vvvf" | "inv" | "variable speed" | "variable speed drive"
            | "variable frequency drive" | "frequency converter" | "frequency inverter" | "インバータ" | "インバーター",
        Engine = "engine" | "diesel" | "diesel engine" | "エンジン",
    }
    Load "load" {
        Normal = "normal" | "steady" | "uniform" | "普通",
        Fluctuating = "fluctuating" | "shock" | "変動" | "負荷変動大",
    }
    /// What a listed pulley does.
    PulleyRole "pulley_role" {
        Driver = "driver" | "motor" | "driving" | "原動" | "駆動" | "モータ",
        Driven = "driven" | "従動",
        Idler = "idler" | "tensioner" | "guide" | "アイドラ" | "アイドラー" | "テンショナ",
    }
    Side "side" {
        Inside = "inside" | "inner" | "内側",
        Outside = "outside" | "outer" | "back" | "backside" | "外側" | "背面",
    }
    Span "span" {
        Slack = "slack" | "ゆるみ側" | "緩み側",
        Tight = "tight" | "張り側",
    }
    Near "near" {
        Small = "small" | "小" | "小プーリ",
        Large = "large" | "大" | "大プーリ",
    }
    Surface "surface" {
        Grooved = "grooved" | "溝付",
        Flat = "flat" | "平",
        Crowned = "crowned" | "クラウン",
    }
    IdlerRole "idler_role" {
        Tensioner = "tensioner" | "テンショナ" | "張り調整",
        Guide = "guide" | "案内" | "ガイド",
        Clutch = "clutch" | "クラッチ",
    }
    TensionState "tension_state" {
        New = "new" | "新品",
        FirstRetension = "first-retension" | "1回目",
        Later = "later" | "2回目以降",
    }
    Duty "duty" {
        Transmit = "transmit" | "伝動",
        Convey = "convey" | "搬送",
        Reciprocate = "reciprocate" | "往復" | "往復運動",
    }
    Bed "bed" {
        Steel = "steel" | "iron" | "鉄" | "鉄材",
        Aluminium = "aluminium" | "aluminum" | "アルミ",
        Polyethylene = "polyethylene" | "uhmw" | "ポリエチレン",
    }
    Exposure "exposure" {
        Oil = "oil" | "grease" | "油",
        Water = "water" | "水",
        Dust = "dust" | "dirt" | "粉じん" | "粉塵" | "ゴミ",
        Chemicals = "chemicals" | "chemical" | "acid" | "alkali" | "薬品" | "酸" | "アルカリ",
        HumidHeat = "humid-heat" | "steam" | "高温多湿",
        Solvents = "solvents" | "solvent" | "溶剤" | "有機溶剤",
    }
    Guard "guard" {
        None = "none" | "no" | "false" | "×" | "無" | "無し" | "なし",
        Ventilated = "ventilated" | "mesh" | "通風",
        Sealed = "sealed" | "密閉",
        /// There is one, of a kind not stated.
        Fitted = "fitted" | "yes" | "true" | "○" | "有" | "有り" | "あり",
    }
    Symptom "symptom" {
        Cracks = "cracks" | "crack" | "クラック" | "亀裂",
        Turnover = "turnover" | "横転",
        EarlyBreak = "early-break" | "早期切断",
        SideWear = "side-wear" | "側面摩耗" | "偏摩耗",
        Noise = "noise" | "squeal" | "異音",
        Slip = "slip" | "スリップ",
        Burning = "burning" | "焼け",
        Vibration = "vibration" | "振動",
        Kinks = "kinks" | "クセ",
    }
}

#[cfg(test)]
mod tests {
    use super::super::{DriveSpec, Field, Key};
    use super::*;
    use crate::units::UnitSystem;
    use crate::words::{self, Language, Voice};

    fn set_of(field: Field) -> Option<ChoiceSet> {
        match field.kind() {
            FieldKind::Choice(set) | FieldKind::Choices(set) => Some(set),
            _ => None,
        }
    }

    fn value_of(key: Key, word: &str) -> Option<Value> {
        let mut drive = DriveSpec::default();
        drive.set(key, &Raw::Text(word.into()));
        drive.get(key)
    }

    #[test]
    fn every_choice_has_its_text_and_no_text_is_left_over() {
        let sets = Field::ALL.iter().filter_map(|field| set_of(*field));
        let mut used: Vec<_> = sets.flat_map(ChoiceSet::messages).map(|name| name.id()).collect();
        used.sort();
        used.dedup();
        let written: Vec<_> =
            words::find_all("named.choices.").map(|(_, name)| name.id()).collect();
        assert_eq!(used, written);
    }

    #[test]
    fn a_choice_as_it_is_shown_in_any_language_is_read_back() {
        for key in Key::of_any_drive(1) {
            let words = match key.field.kind() {
                FieldKind::Flag => vec!["yes", "no"],
                FieldKind::Choice(set) => set.names.to_vec(),
                FieldKind::Choices(set) => [set.names, &["none"]].concat(),
                _ => continue,
            };
            for value in words.into_iter().map(|word| value_of(key, word).unwrap()) {
                for language in Language::all() {
                    let shown = Voice::new(language, UnitSystem::Metric).say(value.message(key));
                    assert_eq!(value_of(key, &shown).as_ref(), Some(&value), "{key}: {shown}");
                }
            }
        }
    }
}

id: service-factor
severity: warning
families: [banflex, bancollan-v]
summary: The stated service factor is below the manual's for the machine, or below its mildest
source: Banflex, table 1; Bancollan V, step 2
why: >-
  A low factor hides an overload. The audit uses the manual's factor instead.
remedy: >-
  State the manual's factor, or a higher one.
passes: |
  belt: 7-5MS1320
  machine: crusher
  prime_mover: normal-torque
  service_factor: 1.5
fails: |
  belt: 7-5MS1320
  machine: crusher
  prime_mover: normal-torque
  service_factor: 1.2

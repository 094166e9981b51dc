id: pulley-bore
severity: warning
families: [banflex]
summary: The bore of a pulley of standard diameter is outside what the manual's reference pulley takes
source: Banflex, standard pulleys
why: >-
  A bore over the largest leaves too thin a hub, and one under the pilot bore cannot be made from the maker's blank.
remedy: >-
  Use a pulley of another size, or have its maker confirm the hub.
passes: |
  belt: 7M1000
  driver: {outside_diameter: 70, bore: 22}
  driven: {outside_diameter: 110, bore: 12}
fails: |
  belt: 7M1000
  driver: {outside_diameter: 70, bore: 24}
  driven: {outside_diameter: 110, bore: 12}

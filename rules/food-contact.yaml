id: food-contact
severity: error
summary: The belt touches food
source: V-belt usage, food machinery
why: >-
  Of the belts in the manual, only polyurethane long synchronous ones are approved for touching food.
remedy: >-
  Separate the belt from the food with a cover, or convey on a polyurethane long synchronous belt.
passes: |
  belt: 25T10-890SW-J
  environment: {food_contact: yes}
fails: |
  belt: B75
  environment: {food_contact: yes}

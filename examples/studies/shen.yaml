# seapen sensitivity examples/well-boat.yaml examples/studies/shen.yaml --chart tornado.png
# The sixteen variations of Table 5 in Shen, Greco and Faltinsen, "Numerical study of a well boat operating at a fish
# farm in current", by their numbers there. For a cage with no boat, leave out 3, 4, 6, 10 and 11.
line: frame.leg.W1
cases:
  - {name: slow, current: {speed: 0.3, direction: {angle: 0}}}
  - {name: middling, current: {speed: 0.6, direction: {angle: 0}}}
  - {name: fast, current: {speed: 0.9, direction: {angle: 0}}}
variations:
  - {name: "1 Current turned by -15 degrees", set: {cases.*.current.direction.angle: -15}}
  - {name: "2 Current turned by +15 degrees", set: {cases.*.current.direction.angle: 15}}
  - {name: "3 Boat's drag 10 % higher", scale: {bodies.boat.current.cross_flow.*: 1.1}}
  - {name: "4 Boat's drag 10 % lower", scale: {bodies.boat.current.cross_flow.*: 0.9}}
  - {name: "5 Collar 100 times as stiff", scale: {beam_types.collar450.youngs_modulus: 100}}
  - name: "6 Boat tied at 90 and 270 degrees"
    set: {bodies.boat.berth.ropes.bow.angle_deg: 90, bodies.boat.berth.ropes.stern.angle_deg: 270}
  - {name: "7 Sinker tube half lifted", set: {cage_types.salmon50.sinker_tube.lifted: {depth: 8.5, line: rope48}}}
  - name: "8 Sinker 80 kg/m, centre 1000 kg"
    set: {cage_types.salmon50.sinker_tube.weight_in_water: 80, cage_types.salmon50.net.centre_weight: 1000}
  - name: "9 Sinker 93 kg/m, centre 1500 kg"
    set: {cage_types.salmon50.sinker_tube.weight_in_water: 93, cage_types.salmon50.net.centre_weight: 1500}
  - {name: "10 Boat's wake, 1.1 times the current under its keel", set: {bodies.boat.berth.wake: 1.1}}
  - {name: "11 Boat's wake, 1.3 times the current under its keel", set: {bodies.boat.berth.wake: 1.3}}
  - {name: "12 Pretension 5 kN", set: {grids.frame.legs.pretension: 5000}}
  - {name: "13 Pretension 15 kN", set: {grids.frame.legs.pretension: 15000}}
  - {name: "14 Leg and frame rope twice as stiff", scale: {line_types.rope64.axial_stiffness: 2}}
  - {name: "15 Chain half as heavy", scale: {line_types.chain36.mass_per_length: 0.5, line_types.chain36.diameter: 0.7071}}
  - {name: "16 Chain twice as heavy", scale: {line_types.chain36.mass_per_length: 2, line_types.chain36.diameter: 1.4142}}

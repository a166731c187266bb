# An 86 m fish-farming platform on eight chain legs, in the ten survival cases of Ding et al. (2023),
# doi:10.3390/app132312652. Its wave loads take about 90 s to solve the first time.
# THE HULL IS FITTED to the paper's size, mass and natural periods, since the real one is not published.
# The nets' outlines and modulus, the chain's mass, and the heights at which wind and current act are assumed.
# Its peak tensions are a quarter below the paper's, so design no mooring from it: see docs/validation.md.
format: 1
name: Semi-submersible on eight legs
site: {depth: 20, seabed: {friction: 0}}

bodies:
  platform:
    hull:                        # two side pontoons, two end pontoons, eight columns
      - {shape: box, size: [80, 3.4, 3], centre: [0, 13.3, -8.5]}
      - {shape: box, size: [80, 3.4, 3], centre: [0, -13.3, -8.5]}
      - {shape: box, size: [7.0235, 30, 3], centre: [39.48825, 0, -8.5]}
      - {shape: box, size: [7.4282, 30, 3], centre: [-39.2859, 0, -8.5]}
      - {shape: box, size: [5.07, 3, 15], centre: [-40.465, 13.5, 0.5]}
      - {shape: box, size: [5.07, 3, 15], centre: [-40.465, -13.5, 0.5]}
      - {shape: box, size: [5.07, 3, 15], centre: [-13.48833, 13.5, 0.5]}
      - {shape: box, size: [5.07, 3, 15], centre: [-13.48833, -13.5, 0.5]}
      - {shape: box, size: [5.07, 3, 15], centre: [13.48833, 13.5, 0.5]}
      - {shape: box, size: [5.07, 3, 15], centre: [13.48833, -13.5, 0.5]}
      - {shape: box, size: [5.07, 3, 15], centre: [40.465, 13.5, 0.5]}
      - {shape: box, size: [5.07, 3, 15], centre: [40.465, -13.5, 0.5]}
    mass: 3702300
    centre_of_gravity: [-0.279, 0, -5.842]
    radii_of_gyration: [13.65, 28.95, 31.04]
    hydrodynamics: panel_method
    second_order: full_qtf
    damping: {heave: 0.05, roll: 0.08, pitch: 0.08}
    wind: {areas: [271.5, 630], drag: 1.0, centre: [0, 0, 4]}
    current: {areas: [219, 609], drag: 1.5, centre: [0, 0, -6]}

net_types:
  nylon: {twine_diameter: 0.005, bar_length: 0.05, solidity: 0.22, youngs_modulus: 1.0e9, screen: aarsnes}

nets:                            # as the paper's equivalent cables. Without `cables`, they are screen panels
  floor: &net
    type: nylon
    body: platform
    rigid: true
    cables: true
    corners: [[-35.5, -11.6, -10], [35.5, -11.6, -10], [35.5, 11.6, -10], [-35.5, 11.6, -10]]
    mesh: [8, 3]
  port:
    <<: *net
    corners: [[-40, 13.5, -7], [40, 13.5, -7], [40, 13.5, 8], [-40, 13.5, 8]]
    mesh: [8, 3]
  starboard:
    <<: *net
    corners: [[-40, -13.5, -7], [40, -13.5, -7], [40, -13.5, 8], [-40, -13.5, 8]]
    mesh: [8, 3]
  bow:
    <<: *net
    corners: [[40, -13.5, -7], [40, 13.5, -7], [40, 13.5, 8], [40, -13.5, 8]]
    mesh: [3, 3]
  stern:
    <<: *net
    corners: [[-40, -13.5, -7], [-40, 13.5, -7], [-40, 13.5, 8], [-40, -13.5, 8]]
    mesh: [3, 3]

line_types:
  chain68:
    material: chain
    diameter: 0.1285
    mass_per_length: 101.27
    axial_stiffness: 467024000
    breaking_load: 4440000
    drag: {normal: 1.376, axial: 0.236}
    added_mass: {normal: 1.0, axial: 0.5}

points:
  anchor1: {kind: fixed, position: [212.706, -181.206, -20]}
  anchor2: {kind: fixed, position: [233.405, -153.903, -20]}
  anchor3: {kind: fixed, position: [233.405, 153.903, -20]}
  anchor4: {kind: fixed, position: [212.706, 181.206, -20]}
  anchor5: {kind: fixed, position: [-212.706, 181.206, -20]}
  anchor6: {kind: fixed, position: [-233.405, 153.903, -20]}
  anchor7: {kind: fixed, position: [-233.405, -153.903, -20]}
  anchor8: {kind: fixed, position: [-212.706, -181.206, -20]}
  fairlead1: {kind: on_body, body: platform, position: [43, -11.5, -7]}
  fairlead2: {kind: on_body, body: platform, position: [43, -7.8, -7]}
  fairlead3: {kind: on_body, body: platform, position: [43, 7.8, -7]}
  fairlead4: {kind: on_body, body: platform, position: [43, 11.5, -7]}
  fairlead5: {kind: on_body, body: platform, position: [-43, 11.5, -7]}
  fairlead6: {kind: on_body, body: platform, position: [-43, 7.8, -7]}
  fairlead7: {kind: on_body, body: platform, position: [-43, -7.8, -7]}
  fairlead8: {kind: on_body, body: platform, position: [-43, -11.5, -7]}
  centre-of-gravity: {kind: on_body, body: platform, position: [-0.279, 0, -5.842]}

lines:
  leg1: {a: anchor1, b: fairlead1, sections: [{type: chain68, length: 245, segments: 25}]}
  leg2: {a: anchor2, b: fairlead2, sections: [{type: chain68, length: 245, segments: 25}]}
  leg3: {a: anchor3, b: fairlead3, sections: [{type: chain68, length: 245, segments: 25}]}
  leg4: {a: anchor4, b: fairlead4, sections: [{type: chain68, length: 245, segments: 25}]}
  leg5: {a: anchor5, b: fairlead5, sections: [{type: chain68, length: 245, segments: 25}]}
  leg6: {a: anchor6, b: fairlead6, sections: [{type: chain68, length: 245, segments: 25}]}
  leg7: {a: anchor7, b: fairlead7, sections: [{type: chain68, length: 245, segments: 25}]}
  leg8: {a: anchor8, b: fairlead8, sections: [{type: chain68, length: 245, segments: 25}]}

cases:
  - &lc1
    name: LC1
    waves: &sea {kind: jonswap, hs: 3.5, tp: 6.5, gamma: 1, direction: {angle: 180}}
    current: {speed: 0.88, direction: {angle: 180}}
    wind: {speed: 25.8, gusts: npd, direction: {angle: 180}}
    ramp: 50
    settle: 200
    duration: 600                # the paper's is three hours
  - &lc2
    <<: *lc1
    name: LC2
    waves: {<<: *sea, direction: {angle: 157.5}}
    current: {speed: 0.88, direction: {angle: 157.5}}
    wind: {speed: 25.8, gusts: npd, direction: {angle: 157.5}}
  - &lc3
    <<: *lc1
    name: LC3
    waves: {<<: *sea, direction: {angle: 135}}
    current: {speed: 0.88, direction: {angle: 135}}
    wind: {speed: 25.8, gusts: npd, direction: {angle: 135}}
  - &lc4
    <<: *lc1
    name: LC4
    waves: {<<: *sea, direction: {angle: 112.5}}
    current: {speed: 0.88, direction: {angle: 112.5}}
    wind: {speed: 25.8, gusts: npd, direction: {angle: 112.5}}
  - &lc5
    <<: *lc1
    name: LC5
    waves: {<<: *sea, direction: {angle: 90}}
    current: {speed: 0.88, direction: {angle: 90}}
    wind: {speed: 25.8, gusts: npd, direction: {angle: 90}}
  - {<<: *lc1, name: LC6, breaks: {leg2: {end: both}}}
  - {<<: *lc2, name: LC7, breaks: {leg2: {end: both}}}
  - {<<: *lc3, name: LC8, breaks: {leg1: {end: both}}}
  - {<<: *lc4, name: LC9, breaks: {leg1: {end: both}}}
  - {<<: *lc5, name: LC10, breaks: {leg1: {end: both}}}

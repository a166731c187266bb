# A farm to start from: one plastic cage, parts from the catalogue, and all that an assessment needs.
# The site is made up and sheltered, and has two sectors of the usual eight. Put in your own site's extremes.
# The mesh is coarse, to be quick. Refine it before you rely on a result.
format: 1
name: Starter farm
site:
  depth: 35
  extremes:     # by return period in years; everything comes from the bearing, the current too
    - {from: 180, current: {10: 0.25, 50: 0.28}, hs: {10: 0.5, 50: 0.6}, tp: {10: 3.0, 50: 3.2}, wind: {10: 20, 50: 23}}
    - {from: 270, current: {10: 0.35, 50: 0.40}, hs: {10: 0.6, 50: 0.7}, tp: {10: 3.2, 50: 3.4}, wind: {10: 22, 50: 25}}

assessment:
  standard: ns9415-2009
  limit_states: [ultimate, accident]

line_types:
  leg-rope: {catalogue: rope-polysteel-56}
  frame-rope: {catalogue: rope-polysteel-56}
  bridle-rope: {catalogue: rope-polysteel-40}
  ground-chain: {catalogue: chain-stud-u2-30}

fittings:
  anchor: {catalogue: anchor-stevpris-mk6-sand-1000kg}
  plate: {catalogue: plate-mbl-90t}
  shackle: {catalogue: shackle-wll-17t}

net_types:
  grower: {catalogue: net-nylon-2.5x25, twine_breaking_load: 700}

beam_types:
  collar: {catalogue: pipe-hdpe-400-sdr13.6}

cage_types:
  cage30:
    kind: circular
    collar: {type: collar, ring_diameters: [30, 31.6]}
    net: {type: grower, diameter: 30, wall_depth: 10, cone_depth: 6, centre_weight: 800}
    mesh: {around: 16, wall: 2, cone: 2}

grids:
  frame:
    rows: 1
    columns: 1
    cell: [60, 60]
    depth: 6
    cage: cage30
    frame_line: frame-rope
    plate: plate
    buoy: {shape: cylinder, diameter: 1.4, height: 2.0, mass: 120, line: bridle-rope}
    bridles:
      angles_deg: [22.5, 67.5]
      sections: [{type: bridle-rope, length: fit}]
      shackle: shackle
    legs:
      sections: [{type: ground-chain, length: 27.5}, {type: leg-rope, length: 80}]    # anchor first
      pretension: 8000
      anchor: anchor
      shackle: shackle

cases:
  - name: still
  - name: current
    current: {speed: 0.4, direction: {from: 270}}

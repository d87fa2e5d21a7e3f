description: The unstable, rapidly rotating polytrope D4 collapses to a Kerr hole, in axisymmetry.
eos: polytrope:K=100,gamma=2
spacetime: evolved
star:
  central_density_g_cm3: 1.9244e15
  axis_ratio: 0.65
  rotation_law: uniform
perturbation:
  kind: pressure
  pressure_drop: 0.02
leakage:
  enabled: false
grid:
  symmetry: axisymmetric
  spacing_km: 0.1
  finest_extent_km: 3.2
  extent_km: 200
time:
  end_ms: 1.5
  after_horizon_ms: 0.4
  courant_factor: 0.4
output:
  series_every_ms: 0.01

description: The unstable, rapidly rotating polytrope D4 collapses to a Kerr hole and radiates, in axisymmetry.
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
  spacing_km: 0.07
  finest_extent_km: 3.36
  extent_km: 400
time:
  end_ms: 1.5
  after_horizon_ms: 0.7
  courant_factor: 0.4
waves:
  radius_km: 73.83
  lowest_khz: 2
output:
  series_every_ms: 0.01
  profiles_every_ms: 0.2
  film_every_ms: 0.02

description: The rapidly rotating Γ = 2 polytrope BU6 turns five times, in axisymmetry and full GR.
eos: polytrope:K=100,gamma=2
spacetime: evolved
star:
  central_density_g_cm3: 7.905e14
  axis_ratio: 0.7
  rotation_law: uniform
leakage:
  enabled: false
grid:
  symmetry: axisymmetric
  spacing_km: 0.3
time:
  end_ms: 6.35
  courant_factor: 0.45
output:
  series_every_ms: 0.01
  profiles_every_ms: 1.27

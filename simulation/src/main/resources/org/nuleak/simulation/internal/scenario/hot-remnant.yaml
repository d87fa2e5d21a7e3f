description: A hot, differentially rotating star, heavier than any static one, cools by leakage.
eos: ls220
spacetime: evolved
star:
  central_density_g_cm3: 9e14
  entropy_kb: 2
  axis_ratio: 0.55
  rotation_law: j-constant:A=1
leakage:
  enabled: true
grid:
  symmetry: axisymmetric
  spacing_km: 0.2
time:
  end_ms: 2
  courant_factor: 0.45
output:
  series_every_ms: 0.01
  profiles_every_ms: 0.5

description: The stable Γ = 2 polytrope rings in its fundamental mode, in 3D.
eos: polytrope:K=100,gamma=2
spacetime: evolved
star:
  central_density_g_cm3: 7.905e14
perturbation:
  kind: mode
  velocity_c: 0.005
leakage:
  enabled: false
grid:
  symmetry: octant
  spacing_km: 0.45
time:
  end_ms: 2.2
  courant_factor: 0.45
output:
  series_every_ms: 0.01

description: The unstable Γ = 2 polytrope migrates to the stable branch, in spherical symmetry.
eos: polytrope:K=100,gamma=2
spacetime: evolved
star:
  central_density_g_cm3: 4.9363e15
perturbation:
  kind: kick
  velocity_c: 0.01
leakage:
  enabled: false
grid:
  symmetry: spherical
  spacing_km: 0.1
  finest_extent_km: 16
  extent_km: 256
time:
  end_ms: 10
output:
  series_every_ms: 0.01

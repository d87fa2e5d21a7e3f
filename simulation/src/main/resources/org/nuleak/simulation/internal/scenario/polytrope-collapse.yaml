description: The unstable Γ = 2 polytrope collapses to a black hole, in 3D.
eos: polytrope:K=100,gamma=2
spacetime: evolved
star:
  central_density_g_cm3: 4.9363e15
perturbation:
  kind: kick
  velocity_c: -0.01
leakage:
  enabled: false
grid:
  symmetry: octant
  spacing_km: 0.14
  finest_extent_km: 3.36
  extent_km: 53
time:
  end_ms: 1.5
  after_horizon_ms: 0.36
  courant_factor: 0.4
output:
  series_every_ms: 0.005

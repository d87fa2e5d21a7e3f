format_version: 1
nuleak_version: "0.1.0"
name: polytrope-collapse
description: "The unstable Γ = 2 polytrope collapses to a black hole, in 3D."
eos: "polytrope:K=100,gamma=2"
eos_extended: false
spacetime: evolved
star:
  central_density_g_cm3: 4.9363e+15
perturbation:
  kind: kick
  mode: 0
  velocity_c: -0.01
leakage:
  enabled: false
  composition: table
  rates: tabulated
  interpolation: harmonic
  rays_per_right_angle: 8
  ray_spacing_km: 0.14
grid:
  symmetry: spherical
  centring: cell
  spacing_km: 0.14
  finest_extent_km: 3.36
  extent_km: 53
  block_cells: 32
time:
  end_ms: 1.5
  after_horizon_ms: 0.02
  courant_factor: 0.4
  align_ms: 0.05
gauge:
  eta_times_mass: 2
  dissipation: 0.1
fluid:
  reconstruction: ppm
  dual_energy: unresolved-gravity
output:
  series_every_ms: 0.05
  grid: none
  paraview: false
checkpoint:
  every_s: 600

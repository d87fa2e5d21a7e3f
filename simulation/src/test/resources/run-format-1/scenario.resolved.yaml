format_version: 1
nuleak_version: "0.1.0"
name: polytrope-oscillation
description: "The stable Γ = 2 polytrope rings in its fundamental mode, in 3D."
eos: "polytrope:K=100,gamma=2"
eos_extended: false
spacetime: evolved
star:
  central_density_g_cm3: 7.905e+14
perturbation:
  kind: mode
  mode: 0
  velocity_c: 0.005
leakage:
  enabled: false
  composition: table
  rates: tabulated
  interpolation: harmonic
  rays_per_right_angle: 8
  ray_spacing_km: 1
grid:
  symmetry: spherical
  centring: cell
  spacing_km: 1
  finest_extent_km: 16
  extent_km: 64
  block_cells: 32
time:
  end_ms: 0.05
  courant_factor: 0.45
  align_ms: 0.05
gauge:
  eta_times_mass: 2
  dissipation: 0.1
fluid:
  reconstruction: ppm
  dual_energy: unresolved-gravity
output:
  series_every_ms: 0.01
  grid: none
  paraview: false
checkpoint:
  every_s: 600

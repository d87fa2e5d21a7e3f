description: A hot neutron star cools by neutrino leakage, in 3D and full GR.
eos: nl3
spacetime: evolved
star:
  central_density_g_cm3: 6e14
  entropy_kb: 1
leakage:
  enabled: true
  composition: table
grid:
  symmetry: octant
  spacing_km: 0.5
time:
  end_ms: 0.3

description: Two neutron stars of 1.35 solar masses merge, and the remnant shines in neutrinos.
eos: ls220
binary:
  mass_1_msun: 1.35
  mass_2_msun: 1.35
  separation_km: 40
neutrinos:
  scheme: absorption
  reactions: modern
  depth: local
grid:
  spacing_km: 0.74
  collapse_levels: 2
time:
  after_merger_ms: 5
  courant_factor: 0.4
  align_ms: 1
fluid:
  reconstruction: weno-z
waves:
  radius_km: 147.66
output:
  series_every_ms: 0.02

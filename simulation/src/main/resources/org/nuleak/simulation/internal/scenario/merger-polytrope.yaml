description: Two Γ = 2 stars of 1.36 solar masses merge from 45 km, as in the gallery of the Einstein Toolkit.
eos: polytrope:K=123.6413,gamma=2
binary:
  baryon_mass_1_msun: 1.44477
  baryon_mass_2_msun: 1.44477
  separation_km: 44.998
  inspiral: false
grid:
  spacing_km: 0.74
  collapse_levels: 2
time:
  after_merger_ms: 2
  courant_factor: 0.4
  align_ms: 1
fluid:
  reconstruction: weno-z
waves:
  radius_km: 147.66
output:
  series_every_ms: 0.02

package org.nuleak.eos.internal.format;

/**
 * The masses that a stellarcollapse file implies and does not store.
 *
 * @param baryonMev ρ / n_b, which is also the zero of the energy per baryon
 * @param potentialZeroMev what has been subtracted from μ_n and μ_p
 * @param origin how they are known, in words
 */
public record ReferenceMasses(double baryonMev, double potentialZeroMev, String origin) {}

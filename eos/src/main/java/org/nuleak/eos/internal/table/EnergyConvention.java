package org.nuleak.eos.internal.table;

/** A table's baryon mass, that of its source, and the shift under the logarithm of ε. */
public record EnergyConvention(
    double baryonMassMev, double sourceBaryonMassMev, double energyShift) {}

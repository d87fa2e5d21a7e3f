package org.nuleak.eos;

/** A table's baryon mass, that of its source, and the shift under the logarithm of ε. */
record EnergyConvention(double baryonMassMev, double sourceBaryonMassMev, double energyShift) {}

package org.nuleak.eos;

/**
 * Mass fractions, and the representative heavy nucleus. The fractions add up to less than one in
 * tables that have further light nuclei. Immutable.
 *
 * @param neutronFraction Xn, of free neutrons
 * @param protonFraction Xp, of free protons
 * @param alphaFraction Xa, of α particles
 * @param heavyFraction Xh, of heavy nuclei
 * @param heavyMassNumber Abar, the mean mass number of the heavy nuclei
 * @param heavyChargeNumber Zbar, their mean charge number
 */
public record Composition(
    double neutronFraction,
    double protonFraction,
    double alphaFraction,
    double heavyFraction,
    double heavyMassNumber,
    double heavyChargeNumber) {}

package org.nuleak.hydro.internal;

import org.nuleak.mesh.Field;

/**
 * A quantity X that the fluid carries along: the flux of √γ D X is that of the mass, times the
 * upwind X.
 *
 * @param specific X
 * @param conserved √γ D X
 */
record PassiveScalar(Field specific, Field conserved) {}

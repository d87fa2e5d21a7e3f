/**
 * The built-in nuclear models and the making of their tables. Everything here computes in MeV and
 * fm, with k_B = 1. The solvers are mutable workspaces that start from their last solution, so each
 * belongs to one thread.
 */
@NullMarked
package org.nuleak.eos.internal.nuclear;

import org.jspecify.annotations.NullMarked;

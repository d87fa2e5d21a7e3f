/** Mesh refinement, time stepping, threads, MPI, grid output and checkpoints. */
@NullMarked
package org.nuleak.mesh;

import org.jspecify.annotations.NullMarked;

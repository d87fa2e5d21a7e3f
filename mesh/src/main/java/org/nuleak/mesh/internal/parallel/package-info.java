/** Threads, ranks and the messages between them. */
@NullMarked
package org.nuleak.mesh.internal.parallel;

import org.jspecify.annotations.NullMarked;

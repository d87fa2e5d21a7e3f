package org.nuleak.mesh;

/**
 * What one rank sends to the others in one coarse step. Immutable and thread-safe.
 *
 * @param messages the number of point-to-point messages
 * @param bytes their total size
 */
public record Traffic(long messages, long bytes) {}

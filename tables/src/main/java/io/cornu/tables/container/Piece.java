package io.cornu.tables.container;

/**
 * Bytes that lie together in a container.
 *
 * @param place where, for a message; empty for a whole file
 */
@SuppressWarnings("ArrayRecordComponent") // It is never compared.
public record Piece(String place, byte[] bytes) {}

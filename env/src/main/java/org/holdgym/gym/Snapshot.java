package org.holdgym.gym;

import java.nio.ByteBuffer;
import org.holdgym.InputException;
import org.holdgym.io.StateStream;

/**
 * A running episode at one step, random streams included. It can be restored any number of times,
 * into any environment of the same scenario, mode and rule. It is for planning within a run, not
 * for storage: another release refuses it.
 */
public final class Snapshot {
  private static final int HEADER_BYTES = 2 * Long.BYTES;

  private final byte[] bytes;

  private Snapshot(byte[] bytes) {
    this.bytes = bytes;
  }

  static Snapshot of(long owner, byte[] state) {
    ByteBuffer buffer = ByteBuffer.allocate(HEADER_BYTES + state.length);
    buffer.putLong(owner).putLong(StateStream.checksum(ByteBuffer.wrap(state))).put(state);
    return new Snapshot(buffer.array());
  }

  /** A snapshot from {@link #toBytes}, as sent to another process. */
  public static Snapshot fromBytes(byte[] bytes) {
    Snapshot snapshot = new Snapshot(bytes.clone());
    if (bytes.length <= HEADER_BYTES
        || ByteBuffer.wrap(bytes).getLong(Long.BYTES) != StateStream.checksum(snapshot.body())) {
      throw new InputException("the snapshot is damaged");
    }
    return snapshot;
  }

  public byte[] toBytes() {
    return bytes.clone();
  }

  ByteBuffer stateFor(long owner) {
    if (ByteBuffer.wrap(bytes).getLong() != owner) {
      throw new InputException("the snapshot is of another scenario, mode, rule or release");
    }
    return body();
  }

  private ByteBuffer body() {
    return ByteBuffer.wrap(bytes, HEADER_BYTES, bytes.length - HEADER_BYTES).slice();
  }
}

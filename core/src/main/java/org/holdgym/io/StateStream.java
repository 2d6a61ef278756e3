package org.holdgym.io;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.FloatBuffer;
import java.util.function.Consumer;
import org.holdgym.InputException;

/**
 * Saves state to bytes, or restores it. A class lists its changing fields once, as {@code x =
 * state.serialize(x)}, and that one method serves both directions, so the two cannot drift apart.
 */
public final class StateStream {
  private final boolean restoring;
  private ByteBuffer buffer;

  private StateStream(boolean restoring, ByteBuffer buffer) {
    this.restoring = restoring;
    this.buffer = buffer.order(ByteOrder.LITTLE_ENDIAN);
  }

  public static byte[] save(Consumer<StateStream> owner) {
    StateStream state = new StateStream(false, ByteBuffer.allocate(1 << 16));
    owner.accept(state);
    byte[] bytes = new byte[state.buffer.position()];
    state.buffer.get(0, bytes);
    return bytes;
  }

  public static void restore(ByteBuffer bytes, Consumer<StateStream> owner) {
    owner.accept(new StateStream(true, bytes));
  }

  /** The CRC-32 of what remains in a buffer, which it uses up. */
  public static long checksum(ByteBuffer data) {
    java.util.zip.CRC32 crc = new java.util.zip.CRC32();
    crc.update(data);
    return crc.getValue();
  }

  public boolean restoring() {
    return restoring;
  }

  public long serialize(long value) {
    if (restoring) {
      return holding(Long.BYTES).getLong();
    }
    reserve(Long.BYTES).putLong(value);
    return value;
  }

  public int serialize(int value) {
    return (int) serialize((long) value);
  }

  public boolean serialize(boolean value) {
    return serialize(value ? 1 : 0) == 1;
  }

  public double serialize(double value) {
    return Double.longBitsToDouble(serialize(Double.doubleToRawLongBits(value)));
  }

  /** Saves or restores the first {@code length} values of an array that is long enough already. */
  public void serialize(int[] values, int length) {
    java.nio.IntBuffer view = claim(length * Integer.BYTES).asIntBuffer();
    if (restoring) {
      view.get(values, 0, length);
    } else {
      view.put(values, 0, length);
    }
  }

  /** Saves or restores arrays whose lengths never change. */
  public void serialize(int[]... arrays) {
    for (int[] values : arrays) {
      serialize(values, values.length);
    }
  }

  /** Saves or restores arrays whose lengths never change. */
  public void serialize(float[]... arrays) {
    for (float[] values : arrays) {
      FloatBuffer view = claim(values.length * Float.BYTES).asFloatBuffer();
      if (restoring) {
        view.get(values);
      } else {
        view.put(values);
      }
    }
  }

  /** Saves or restores an array whose length never changes. */
  public void serialize(double[] values) {
    for (int i = 0; i < values.length; i++) {
      values[i] = serialize(values[i]);
    }
  }

  /** Saves or restores an array whose length never changes. */
  public void serialize(long[] values) {
    for (int i = 0; i < values.length; i++) {
      values[i] = serialize(values[i]);
    }
  }

  /** Saves or restores an array whose length never changes. */
  public void serialize(boolean[] values) {
    for (int i = 0; i < values.length; i++) {
      values[i] = serialize(values[i]);
    }
  }

  private ByteBuffer claim(int bytes) {
    ByteBuffer slice = (restoring ? holding(bytes) : reserve(bytes)).slice();
    buffer.position(buffer.position() + bytes);
    return slice.order(ByteOrder.LITTLE_ENDIAN);
  }

  private ByteBuffer holding(int bytes) {
    if (bytes < 0 || buffer.remaining() < bytes) {
      throw new InputException("is damaged: its state is shorter than its settings call for");
    }
    return buffer;
  }

  private ByteBuffer reserve(int bytes) {
    if (buffer.remaining() < bytes) {
      ByteBuffer larger = ByteBuffer.allocate(2 * (buffer.position() + bytes));
      buffer = larger.order(ByteOrder.LITTLE_ENDIAN).put(buffer.flip());
    }
    return buffer;
  }
}

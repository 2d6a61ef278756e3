package org.holdgym.formats.osm.files;

import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.LongStream;
import org.holdgym.InputException;

/** A Protocol Buffers message, whose fields are asked for by their numbers. */
final class Protobuf {
  private static final int VARINT = 0;
  private static final int FIXED_64 = 1;
  private static final int DELIMITED = 2;
  private static final int FIXED_32 = 5;

  private final ByteBuffer bytes;

  private interface Visitor {
    /** {@code value} is a number itself, or the length of the bytes that start at {@code at}. */
    void field(int type, long value, int at);
  }

  Protobuf(ByteBuffer bytes) {
    this.bytes = bytes;
  }

  /** The values of a field of bytes, text or messages. */
  List<Protobuf> messages(int field) {
    List<Protobuf> found = new ArrayList<>();
    visit(
        field,
        (type, length, at) -> {
          if (type != DELIMITED) {
            throw damaged();
          }
          found.add(new Protobuf(bytes.slice(at, (int) length)));
        });
    return found;
  }

  /** The values of a field of unsigned numbers, packed or not. */
  long[] numbers(int field) {
    LongStream.Builder found = LongStream.builder();
    visit(
        field,
        (type, value, at) -> {
          if (type == VARINT) {
            found.add(value);
            return;
          }
          ByteBuffer packed = bytes.slice(at, (int) value);
          while (packed.hasRemaining()) {
            found.add(varint(packed));
          }
        });
    return found.build().toArray();
  }

  long number(int field, long otherwise) {
    long[] all = numbers(field);
    return all.length == 0 ? otherwise : all[all.length - 1];
  }

  /** The values of a field of signed numbers, each of which is stored as a step from the last. */
  long[] deltas(int field) {
    long[] values = numbers(field);
    long sum = 0;
    for (int i = 0; i < values.length; i++) {
      sum += (values[i] >>> 1) ^ -(values[i] & 1);
      values[i] = sum;
    }
    return values;
  }

  ByteBuffer bytes() {
    return bytes.duplicate();
  }

  String text() {
    return StandardCharsets.UTF_8.decode(bytes()).toString();
  }

  static InputException damaged() {
    return new InputException("is damaged or cut short; download it again");
  }

  private void visit(int field, Visitor visitor) {
    ByteBuffer in = bytes();
    while (in.hasRemaining()) {
      long key = varint(in);
      int type = (int) (key & 7);
      long value =
          switch (type) {
            case VARINT, DELIMITED -> varint(in);
            case FIXED_64 -> Long.BYTES;
            case FIXED_32 -> Integer.BYTES;
            default -> throw damaged();
          };
      long length = type == VARINT ? 0 : value;
      if (length < 0 || length > in.remaining()) {
        throw damaged();
      }
      if (key >>> 3 == field) {
        visitor.field(type, value, in.position());
      }
      in.position(in.position() + (int) length);
    }
  }

  private static long varint(ByteBuffer in) {
    long value = 0;
    for (int shift = 0; shift < Long.SIZE && in.hasRemaining(); shift += 7) {
      byte next = in.get();
      value |= (next & 0x7fL) << shift;
      if (next >= 0) {
        return value;
      }
    }
    throw damaged();
  }
}

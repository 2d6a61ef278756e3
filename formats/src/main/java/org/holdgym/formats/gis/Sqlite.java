package org.holdgym.formats.gis;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Consumer;
import org.holdgym.io.Names;
import org.holdgym.io.TextFiles;
import org.jspecify.annotations.Nullable;

/**
 * Reads the rows of an SQLite database's tables, in order. SQLite's own driver is native code for
 * every platform, and larger than all the rest of our wheel; a table is only a tree of pages.
 */
final class Sqlite {
  static final String START = "SQLite format 3\0";

  private static final int HEADER_BYTES = 100;
  private static final int INTERIOR = 5;
  private static final int LEAF = 13;
  private static final int DEEPEST = 20;
  private static final String SCHEMA = "(type, name, tbl_name, rootpage, sql)";

  private record Table(long rootPage, String sql) {}

  private final FileChannel file;
  private final long pages;
  private final int pageBytes;
  private final int usableBytes;
  private final Charset charset;
  private final Map<String, Table> tables = new HashMap<>();

  /** A page is used once in a table, so a damaged file cannot make the reader go round. */
  private final BitSet seen = new BitSet();

  private long bytesLeft;

  Sqlite(FileChannel file) throws IOException {
    this.file = file;
    ByteBuffer header = read(0, HEADER_BYTES);
    pageBytes = header.getChar(16) == 1 ? 1 << 16 : header.getChar(16);
    usableBytes = pageBytes - Byte.toUnsignedInt(header.get(20));
    if (Integer.bitCount(pageBytes) != 1 || usableBytes < 480) {
      throw damaged();
    }
    pages = Math.min(Integer.MAX_VALUE, file.size() / pageBytes);
    charset = header.getInt(56) == 2 ? UTF_16LE : header.getInt(56) == 3 ? UTF_16BE : UTF_8;
    scan(
        new Table(1, SCHEMA),
        row -> {
          if (row.get("rootpage") instanceof Long root && "table".equals(row.get("type"))) {
            tables.put(key("" + row.get("name")), new Table(root, "" + row.get("sql")));
          }
        });
  }

  boolean has(String table) {
    return tables.containsKey(key(table));
  }

  /**
   * Gives each row's values by their columns: Long, Double, String or byte[], and none for null.
   */
  void forEachRow(String name, Consumer<Map<String, Object>> visitor) throws IOException {
    Table table = tables.get(key(name));
    if (table == null) {
      throw new IOException(
          "it has no table " + Names.quote(name) + "; if that is a view, export it as a layer");
    }
    scan(table, visitor);
  }

  private static String key(String name) {
    return name.toLowerCase(Locale.ROOT);
  }

  private void scan(Table table, Consumer<Map<String, Object>> visitor) throws IOException {
    seen.clear();
    bytesLeft = file.size();
    walk(table.rootPage, 0, SqlColumn.of(table.sql), visitor);
  }

  private void walk(
      long number, int depth, List<SqlColumn> columns, Consumer<Map<String, Object>> visitor)
      throws IOException {
    ByteBuffer page = page(number);
    int start = number == 1 ? HEADER_BYTES : 0;
    int kind = page.get(start);
    if ((kind != LEAF && kind != INTERIOR) || depth > DEEPEST) {
      throw damaged();
    }
    for (int cell = 0; cell < page.getChar(start + 3); cell++) {
      page.position(page.getChar(start + (kind == LEAF ? 8 : 12) + 2 * cell));
      if (kind == LEAF) {
        long size = varint(page);
        long rowId = varint(page);
        visitor.accept(row(payload(page, size), rowId, columns));
      } else {
        walk(page.getInt(), depth + 1, columns, visitor);
      }
    }
    if (kind == INTERIOR) {
      walk(page.getInt(start + 8), depth + 1, columns, visitor);
    }
  }

  /** A long row starts in its cell, and goes on in a chain of pages. */
  private ByteBuffer payload(ByteBuffer cell, long size) throws IOException {
    if (size < 1 || size > Math.min(bytesLeft, TextFiles.MAX_BYTES)) {
      throw damaged();
    }
    bytesLeft -= size;
    byte[] bytes = new byte[(int) size];
    int most = usableBytes - 35;
    int least = (usableBytes - 12) * 32 / 255 - 23;
    int rest = least + (bytes.length - least) % (usableBytes - 4);
    int done = size <= most ? bytes.length : rest <= most ? rest : least;
    cell.get(bytes, 0, done);
    int next = done < size ? cell.getInt() : 0;
    while (done < size) {
      ByteBuffer page = page(next);
      next = page.getInt();
      int count = Math.min(bytes.length - done, usableBytes - 4);
      page.get(bytes, done, count);
      done += count;
    }
    return ByteBuffer.wrap(bytes);
  }

  private Map<String, Object> row(ByteBuffer in, long rowId, List<SqlColumn> columns)
      throws IOException {
    long headerEnd = varint(in);
    List<Long> types = new ArrayList<>();
    while (in.position() < headerEnd) {
      types.add(varint(in));
      if (types.size() > columns.size()) {
        throw damaged();
      }
    }
    Map<String, Object> row = new LinkedHashMap<>();
    for (int i = 0; i < columns.size(); i++) {
      SqlColumn column = columns.get(i);
      Object value = i < types.size() ? value(in, types.get(i)) : column.usual();
      if (value != null || column.isRowId()) {
        row.put(column.name(), value == null ? (Object) rowId : value);
      }
    }
    return row;
  }

  private @Nullable Object value(ByteBuffer in, long type) throws IOException {
    if (type >= 12 && (type - 12) / 2 <= in.remaining()) {
      byte[] bytes = new byte[(int) ((type - 12) / 2)];
      in.get(bytes);
      return type % 2 == 0 ? bytes : new String(bytes, charset);
    }
    if (type < 0 || type > 9) {
      throw damaged();
    }
    return switch ((int) type) {
      case 0 -> null;
      case 5 -> whole(in, 6);
      case 6 -> in.getLong();
      case 7 -> in.getDouble();
      case 8, 9 -> type - 8;
      default -> whole(in, type);
    };
  }

  private static long whole(ByteBuffer in, long bytes) {
    long value = in.get();
    for (long i = 1; i < bytes; i++) {
      value = (value << 8) | Byte.toUnsignedInt(in.get());
    }
    return value;
  }

  /** Seven bits a byte while the top bit is set, and all eight of a ninth. */
  private static long varint(ByteBuffer in) {
    long value = 0;
    for (int i = 0; i < 8; i++) {
      byte next = in.get();
      value = (value << 7) | (next & 0x7f);
      if (next >= 0) {
        return value;
      }
    }
    return (value << 8) | Byte.toUnsignedInt(in.get());
  }

  private ByteBuffer page(long number) throws IOException {
    if (number < 1 || number > pages || seen.get((int) number)) {
      throw damaged();
    }
    seen.set((int) number);
    return read((number - 1) * pageBytes, pageBytes);
  }

  private ByteBuffer read(long from, int bytes) throws IOException {
    ByteBuffer buffer = ByteBuffer.allocate(bytes);
    while (buffer.hasRemaining()) {
      if (file.read(buffer, from + buffer.position()) < 0) {
        throw damaged();
      }
    }
    return buffer.flip();
  }

  private static IOException damaged() {
    return new IOException("it is damaged or cut short");
  }
}

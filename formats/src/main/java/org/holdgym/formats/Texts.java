package org.holdgym.formats;

import java.nio.file.Path;
import org.holdgym.io.TextFiles;
import org.holdgym.spec.SourceSpec;
import org.jspecify.annotations.Nullable;

/**
 * Reads an import's tables and JSON files, and notes each encoding that it had to guess.
 *
 * @param encoding the code page of files that are not Unicode, if the user has named one
 */
public record Texts(@Nullable String encoding, StatedColumns columns, Notes notes) {
  public Texts(SourceSpec source, Notes notes) {
    this(source.encoding(), new StatedColumns(source.columns()), notes);
  }

  public String read(Path file) {
    return TextFiles.readLeniently(
        file,
        encoding,
        guess ->
            notes.add(
                "approximated: files that are not Unicode, read as "
                    + guess
                    + " (if names look wrong, set source.encoding)",
                String.valueOf(file.getFileName())));
  }

  /** The same with no notes, for a first look at a file. */
  public Texts quiet() {
    return new Texts(encoding, columns, new Notes());
  }
}

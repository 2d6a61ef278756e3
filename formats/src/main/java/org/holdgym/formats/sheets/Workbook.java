package org.holdgym.formats.sheets;

import static org.holdgym.formats.sheets.Archive.attribute;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.zip.ZipFile;
import org.holdgym.InputException;
import org.holdgym.formats.FilePart;
import org.holdgym.io.Names;
import org.holdgym.io.TextFiles;

/** Reads the sheets of an .xlsx file: the one that is named, or else all that are not hidden. */
final class Workbook {
  private static final String SAVE_AS = "; save it as .xlsx or CSV";

  private final Archive archive;
  private final Map<String, String> partsById = new HashMap<>();
  private final Map<String, String> partsByType = new HashMap<>();
  private boolean from1904;

  private Workbook(Archive archive) {
    this.archive = archive;
  }

  /** Whether a file starts as a zip file does. Excel's older container is refused. */
  static boolean isWorkbook(Path file) {
    String start = TextFiles.head(file, 4);
    if (start.equals("\320\317\21\340")) {
      throw new InputException(file + ": is an .xls workbook, or has a password" + SAVE_AS);
    }
    return start.equals("PK\3\4");
  }

  static List<Sheet> read(FilePart source, int mostLines) {
    try (ZipFile zip = new ZipFile(source.file().toFile(), StandardCharsets.ISO_8859_1)) {
      return new Workbook(new Archive(zip, Files.size(source.file()))).sheets(source, mostLines);
    } catch (InputException e) {
      throw e.in(source.file());
    } catch (IOException e) {
      throw new InputException(
          source.file() + ": is a damaged workbook (" + TextFiles.reason(e) + ")", e);
    }
  }

  private List<Sheet> sheets(FilePart source, int mostLines) throws IOException {
    readRelations("");
    String main = partsByType.getOrDefault("officeDocument", "");
    if (!main.endsWith(".xml")) {
      throw new InputException("is an archive, but no .xlsx workbook" + SAVE_AS);
    }
    readRelations(main);
    Map<String, String> wanted = wanted(main, source.part());
    CellValues values =
        new CellValues(
            archive, partsByType.get("sharedStrings"), partsByType.get("styles"), from1904);
    Lines lines = new Lines();
    List<Sheet> sheets = new ArrayList<>();
    for (Map.Entry<String, String> sheet : wanted.entrySet()) {
      Worksheet cells = new Worksheet(values, lines, mostLines);
      archive.read(sheet.getValue(), cells::start);
      sheets.add(new Sheet(source.file(), sheet.getKey(), cells.finish(), false));
    }
    return sheets;
  }

  /** The parts of the sheets to read, by their names. */
  private Map<String, String> wanted(String main, String only) throws IOException {
    List<String> names = new ArrayList<>();
    Map<String, String> wanted = new LinkedHashMap<>();
    archive.read(
        main,
        in -> {
          if (in.getLocalName().equals("workbookPr")) {
            from1904 |= attribute(in, "date1904").matches("1|true");
          } else if (in.getLocalName().equals("sheet")) {
            String name = attribute(in, "name");
            names.add(name);
            boolean shown = List.of("", "visible").contains(attribute(in, "state"));
            if (only.isEmpty() ? shown : name.strip().equalsIgnoreCase(only.strip())) {
              wanted.put(name, partsById.getOrDefault(attribute(in, "id"), name));
            }
          }
          return true;
        });
    if (wanted.isEmpty() && !only.isEmpty()) {
      throw new InputException(Names.unknown("sheet", only, names));
    }
    return wanted;
  }

  /** Learns the parts that a part refers to; those of the whole file for an empty name. */
  private void readRelations(String part) throws IOException {
    String folder = part.substring(0, part.lastIndexOf('/') + 1);
    String relations = folder + "_rels/" + part.substring(folder.length()) + ".rels";
    if (archive.has(relations)) {
      archive.read(
          relations,
          in -> {
            String target = attribute(in, "Target");
            String type = attribute(in, "Type");
            String path = target.startsWith("/") ? target.substring(1) : folder + target;
            partsById.put(attribute(in, "Id"), path);
            partsByType.put(type.substring(type.lastIndexOf('/') + 1), path);
            return true;
          });
    }
  }
}

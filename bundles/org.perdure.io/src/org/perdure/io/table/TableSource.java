package org.perdure.io.table;

import java.nio.file.Path;
import java.util.Optional;

/** A file with a table, and what the user says where the file itself cannot tell. */
public record TableSource(Path file, Optional<String> sheet, Optional<DecimalMark> decimal) {}

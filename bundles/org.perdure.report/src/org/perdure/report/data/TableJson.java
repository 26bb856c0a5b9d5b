package org.perdure.report.data;

import java.util.Locale;
import org.perdure.io.table.Dialect;
import org.perdure.io.table.Separator;
import org.perdure.io.table.TableAccount;
import org.perdure.io.table.TableSource;

/** How a table was read, as JSON. The keys of its dialect are those by which a study states it. */
final class TableJson {
    private TableJson() {}

    static JsonObject of(Dialect dialect) {
        return new JsonObject()
                .put("format", dialect.format())
                .put(TableSource.SHEET, dialect.sheet().orElse(null))
                .put(
                        TableSource.SEPARATOR,
                        dialect.separator().map(Separator::key).orElse(null))
                .put(
                        TableSource.DECIMAL,
                        dialect.decimal()
                                .map(mark -> mark.name().toLowerCase(Locale.ROOT))
                                .orElse(null))
                .put(TableSource.HEADING_ROW, dialect.headingRows())
                .put(TableSource.UNIT_ROW, dialect.unitRow())
                .put(TableSource.FIRST_ROW, dialect.firstRow())
                .put(TableSource.LAST_ROW, dialect.lastRow());
    }

    static JsonObject of(TableAccount account) {
        JsonObject read = new JsonObject();
        account.read().forEach(read::put);
        return of(account.dialect())
                .put("read", read)
                .put("left_out", account.leftOut())
                .put("rows_passed_over", account.passedOver())
                .put("hidden_rows", account.hiddenRows());
    }
}

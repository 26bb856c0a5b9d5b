package org.perdure.io.table;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.perdure.io.signal.ByteSource;
import org.perdure.io.signal.SignalChannel;
import org.perdure.io.signal.SignalFile;

/** A logger's channels as the columns of a table, with a row for each point. */
record SignalContent(TableSource source, SignalFile file) implements TableContent {
    SignalContent {
        for (String key :
                List.of(TableSource.SEPARATOR, TableSource.DECIMAL, TableSource.HEADING_ROW, TableSource.UNIT_ROW)) {
            if (source.text(key).isPresent()) {
                throw source.refusal(0, "is in the format " + file.format() + ", which has no '" + key + "'");
            }
        }
    }

    @Override
    public Dialect dialect() {
        return new Dialect(
                file.format(),
                Optional.empty(),
                Optional.empty(),
                Optional.empty(),
                List.of(),
                0,
                source.row(TableSource.FIRST_ROW).orElse(1),
                0);
    }

    @Override
    public List<Heading> headings() {
        return file.channels().stream()
                .map(channel -> Heading.of(channel.name(), channel.unit()))
                .toList();
    }

    @Override
    public List<Integer> numericColumns() {
        return IntStream.range(0, file.channels().size()).boxed().toList();
    }

    @Override
    public List<Line> firstRows() {
        return List.of();
    }

    @Override
    public double step(int column) {
        return file.channels().get(column).step();
    }

    @Override
    public SignalChannel.Abscissa abscissa(int column) {
        return file.channels().get(column).abscissa();
    }

    @Override
    public ColumnReader readerOf(int column) {
        return new ColumnReader(Optional.of(DecimalMark.POINT), DecimalMark.POINT, Optional.empty(), false);
    }

    long points(int column) {
        return file.channels().get(column).points();
    }

    @Override
    public RowCursor rows(int[] columns) throws IOException {
        for (int column : columns) {
            if (points(column) != points(columns[0])) {
                throw source.refusal(
                        0,
                        "the channels " + (columns[0] + 1) + " and " + (column + 1)
                                + " differ in their number of points; resample them to one clock");
            }
        }
        long last = Math.min(
                points(columns[0]),
                source.row(TableSource.LAST_ROW).map(Long::valueOf).orElse(Long.MAX_VALUE));
        if (last > MOST_ROWS) {
            throw TableContent.tooManyRows(source);
        }
        return new Cursor(this, FileChannel.open(source.file()), (int) last);
    }

    /** A channel is opened when it is first asked for. */
    private static final class Cursor implements RowCursor {
        private final SignalContent content;
        private final FileChannel open;
        private final int last;
        private final SignalChannel.Points[] points;
        private final int[] reached;
        private final double[] values;
        private int row;

        Cursor(SignalContent content, FileChannel open, int last) {
            this.content = content;
            this.open = open;
            this.last = last;
            points = new SignalChannel.Points[content.file.channels().size()];
            reached = new int[points.length];
            values = new double[points.length];
            row = Math.max(content.dialect().firstRow() - 1, 0);
        }

        @Override
        public boolean next() {
            return ++row <= last;
        }

        @Override
        public int row() {
            return row;
        }

        private double read(int column) {
            try {
                if (points[column] == null) {
                    points[column] =
                            content.file.channels().get(column).values().open(new ByteSource(open));
                }
                for (; reached[column] < row; reached[column]++) {
                    values[column] = reached[column] < content.points(column) ? points[column].next() : Double.NaN;
                }
                return values[column];
            } catch (IllegalArgumentException fault) {
                throw content.source.refusal(
                        0,
                        "channel " + (column + 1) + " '"
                                + content.file.channels().get(column).name() + "': " + fault.getMessage());
            } catch (IOException fault) {
                throw SignalFile.unreadable(content.source.file(), fault);
            }
        }

        @Override
        public String cell(int column) {
            return Double.toString(read(column));
        }

        @Override
        public boolean isEmpty(int column) {
            return false;
        }

        @Override
        public double value(int column) {
            if (!Double.isFinite(read(column))) {
                throw ColumnReader.noReading(cell(column));
            }
            return values[column];
        }

        @Override
        public double listedTime(int column) {
            read(column);
            return points[column].listedAt();
        }

        @Override
        public void close() throws IOException {
            open.close();
        }
    }
}

package org.perdure.io;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.channels.FileChannel;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.util.concurrent.ThreadLocalRandom;

/** Reads a file, or replaces it whole or not at all, and says in the user's words why that fails. */
public final class FileAccess {
    /** The largest file read whole. */
    public static final int MAX_BYTES = 16 << 20;

    private FileAccess() {}

    /** Reads a whole file, or says why it cannot. */
    public static byte[] readBytes(Path file) {
        try (InputStream stream = Files.newInputStream(file)) {
            return readBytes(stream, file.toString());
        } catch (IOException fault) {
            throw unreadable(file, fault);
        }
    }

    /** The first bytes of a file that will be opened again, as a pipe cannot be. The content is named in a refusal. */
    public static byte[] readStart(Path file, int bytes, String content) {
        if (Files.exists(file) && !Files.isRegularFile(file) && !Files.isDirectory(file)) {
            throw unreadable(file, new IOException("it is a device or a pipe; save the " + content + " in a file"));
        }
        try (InputStream stream = Files.newInputStream(file)) {
            return stream.readNBytes(bytes);
        } catch (IOException fault) {
            throw unreadable(file, fault);
        }
    }

    public static BadInputException unreadable(Path file, IOException fault) {
        return new BadInputException(file.toString(), 0, "cannot be read: " + reason(file, fault));
    }

    public static BadInputException unwritable(Path file, IOException fault) {
        return new BadInputException(file.toString(), 0, "cannot be written: " + reason(file, fault));
    }

    public static byte[] readBytes(InputStream stream, String name) throws IOException {
        byte[] bytes = stream.readNBytes(MAX_BYTES + 1);
        if (bytes.length > MAX_BYTES) {
            throw new BadInputException(name, 0, "is larger than the limit of " + (MAX_BYTES >> 20) + " MB");
        }
        return bytes;
    }

    /** Writes a file's content. */
    public interface Content {
        void writeTo(OutputStream stream) throws IOException;
    }

    public static void writeBytes(Path file, byte[] bytes) {
        write(file, stream -> stream.write(bytes));
    }

    /** Replaces a file whole or not at all, or says why it cannot. */
    public static void write(Path file, Content content) {
        try {
            if (Files.exists(file) && !Files.isRegularFile(file)) {
                fill(file, content);
                return;
            }
            Path target = Files.exists(file) ? file.toRealPath() : file;
            // Processes on several machines may share a folder, and a process id.
            Path partial = target.resolveSibling("." + target.getFileName() + "."
                    + Long.toHexString(ThreadLocalRandom.current().nextLong()));
            try {
                fill(partial, content);
                takeOver(target, partial);
                Files.move(partial, target, StandardCopyOption.ATOMIC_MOVE);
            } finally {
                Files.deleteIfExists(partial);
            }
        } catch (IOException fault) {
            throw unwritable(file, fault);
        }
    }

    /** The new file gets the old one's permissions, and is on the disk before it takes its place. */
    private static void takeOver(Path old, Path replacement) throws IOException {
        try (FileChannel channel = FileChannel.open(replacement, StandardOpenOption.WRITE)) {
            channel.force(true);
        }
        if (!Files.exists(old)) {
            return;
        }
        if (!Files.isWritable(old)) {
            throw new AccessDeniedException(old.toString());
        }
        PosixFileAttributeView view = Files.getFileAttributeView(old, PosixFileAttributeView.class);
        try {
            if (view != null) {
                Files.setPosixFilePermissions(replacement, view.readAttributes().permissions());
            }
        } catch (FileSystemException unsupported) {
            // Some shares and memory sticks have no permissions to set.
        }
    }

    private static void fill(Path file, Content content) throws IOException {
        try (OutputStream stream = Files.newOutputStream(file)) {
            content.writeTo(stream);
        }
    }

    private static String reason(Path file, IOException fault) {
        if (Files.isDirectory(file)) {
            return "it is a folder";
        }
        if (fault instanceof NoSuchFileException) {
            return "no such file or folder";
        }
        if (fault instanceof AccessDeniedException) {
            return "permission denied";
        }
        return fault instanceof FileSystemException system ? system.getReason() : fault.getMessage();
    }

    /** Refuses, before a long run and not after it, an output that has no folder or would replace the input. */
    public static void checkWritable(Path file, Path input) {
        Path folder = file.toAbsolutePath().getParent();
        try {
            if (Files.exists(file) && Files.exists(input) && Files.isSameFile(file, input)) {
                throw new BadInputException(file.toString(), 0, "is the input itself; choose another name");
            }
            if (Files.isDirectory(file) || folder == null || !Files.isDirectory(folder)) {
                throw new NoSuchFileException(file.toString());
            }
            if (!Files.isWritable(Files.exists(file) ? file : folder)) {
                throw new AccessDeniedException(file.toString());
            }
        } catch (IOException fault) {
            throw unwritable(file, fault);
        }
    }
}

package org.perdure.montecarlo.checkpoint;

import java.lang.reflect.Array;
import java.lang.reflect.Constructor;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.RecordComponent;
import java.lang.reflect.Type;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** Derives a codec from a declared type. */
final class Layouts {
    private static final Codec<Long> WHOLE = new Codec<>((value, tape) -> tape.put(value), Tape.Reader::take);
    /** With its bytes reversed, a round number is short. */
    private static final Codec<Object> REAL = WHOLE.as(
            bits -> Double.longBitsToDouble(Long.reverseBytes(bits)),
            value -> Long.reverseBytes(Double.doubleToRawLongBits((Double) value)));

    private static final Codec<Object> SMALL = WHOLE.as(Long::intValue, value -> ((Integer) value).longValue());
    private static final Map<Type, Codec<Object>> KNOWN = new HashMap<>(Map.of(
            long.class, WHOLE.as(value -> value, Long.class::cast),
            int.class, SMALL,
            double.class, REAL,
            boolean.class, WHOLE.as(value -> value != 0, value -> (Boolean) value ? 1L : 0L),
            Long.class, WHOLE.<Object>as(value -> value, Long.class::cast).orNull(),
            Integer.class, SMALL.orNull(),
            Double.class, REAL.orNull(),
            String.class, new Codec<>(Layouts::writeText, Layouts::readText).orNull()));

    private Layouts() {}

    static synchronized Codec<Object> of(Type type) {
        if (!KNOWN.containsKey(type)) {
            KNOWN.put(
                    type,
                    (type instanceof ParameterizedType generic ? ofGeneric(generic) : ofClass((Class<?>) type))
                            .orNull());
        }
        return KNOWN.get(type);
    }

    private static void writeText(Object text, Tape tape) {
        tape.put(((String) text).length());
        ((String) text).chars().forEach(tape::put);
    }

    /** Millions of nodes repeat a few words. */
    private static Object readText(Tape.Reader tape) {
        char[] letters = new char[(int) tape.take()];
        for (int k = 0; k < letters.length; k++) {
            letters[k] = (char) tape.take();
        }
        return new String(letters).intern();
    }

    private static Codec<Object> ofGeneric(ParameterizedType type) {
        Codec<Object> first = of(type.getActualTypeArguments()[0]);
        if (type.getRawType() == Optional.class) {
            return first.as(Optional::ofNullable, value -> ((Optional<?>) value).orElse(null));
        }
        if (type.getRawType() == List.class) {
            return first.inList().as(list -> list, value -> Collections.unmodifiableList((List<?>) value));
        }
        if (type.getRawType() != Map.class) {
            throw new IllegalArgumentException("there is no layout for " + type);
        }
        Codec<Object> second = of(type.getActualTypeArguments()[1]);
        return new Codec<>(
                (map, tape) -> {
                    tape.put(((Map<?, ?>) map).size());
                    ((Map<?, ?>) map).forEach((key, value) -> {
                        first.write(key, tape);
                        second.write(value, tape);
                    });
                },
                tape -> {
                    Map<Object, Object> map = new LinkedHashMap<>();
                    for (long left = tape.take(); left > 0; left--) {
                        map.put(first.read(tape), second.read(tape));
                    }
                    return map;
                });
    }

    private static Codec<Object> ofClass(Class<?> type) {
        if (type.isEnum()) {
            Object[] constants = type.getEnumConstants();
            return WHOLE.as(index -> constants[index.intValue()], value -> (long) ((Enum<?>) value).ordinal());
        }
        return type.isArray() ? ofArray(type.getComponentType()) : reflect(() -> ofFields(type));
    }

    private static Codec<Object> ofArray(Class<?> element) {
        Codec<Object> codec = of(element);
        return new Codec<>(
                (array, tape) -> {
                    int length = Array.getLength(array);
                    tape.put(length);
                    for (int k = 0; k < length; k++) {
                        codec.write(elementOf(array, k), tape);
                    }
                },
                tape -> {
                    int length = (int) tape.take();
                    Object array = Array.newInstance(element, length);
                    for (int k = 0; k < length; k++) {
                        Array.set(array, k, codec.read(tape));
                    }
                    return array;
                });
    }

    /** Array.get is a native call, too slow for a histogram. */
    private static Object elementOf(Object array, int index) {
        if (array instanceof double[] reals) {
            return reals[index];
        }
        return array instanceof long[] wholes ? (Object) wholes[index] : Array.get(array, index);
    }

    /** A record is made by its constructor. Any other class needs one with no parameters, and has its fields set. */
    private static Codec<Object> ofFields(Class<?> type) throws ReflectiveOperationException {
        List<Field> fields = new ArrayList<>();
        if (type.isRecord()) {
            for (RecordComponent component : type.getRecordComponents()) {
                fields.add(type.getDeclaredField(component.getName()));
            }
        } else {
            Stream.of(type.getDeclaredFields())
                    .filter(field -> !Modifier.isStatic(field.getModifiers()))
                    .sorted(Comparator.comparing(Field::getName))
                    .forEach(fields::add);
        }
        Constructor<?> constructor = type.getDeclaredConstructor(fields.stream()
                .filter(any -> type.isRecord())
                .map(Field::getType)
                .toArray(Class<?>[]::new));
        constructor.setAccessible(true);
        fields.forEach(field -> field.setAccessible(true));
        List<Codec<Object>> codecs =
                fields.stream().map(field -> of(field.getGenericType())).toList();
        return new Codec<>(
                (value, tape) -> {
                    for (int k = 0; k < fields.size(); k++) {
                        Field field = fields.get(k);
                        codecs.get(k).write(reflect(() -> field.get(value)), tape);
                    }
                },
                tape -> {
                    Object[] values = new Object[codecs.size()];
                    Arrays.setAll(values, k -> codecs.get(k).read(tape));
                    return reflect(() -> type.isRecord()
                            ? constructor.newInstance(values)
                            : filled(constructor.newInstance(), fields, values));
                });
    }

    private static Object filled(Object made, List<Field> fields, Object[] values) throws IllegalAccessException {
        for (int k = 0; k < values.length; k++) {
            fields.get(k).set(made, values[k]);
        }
        return made;
    }

    private interface Reflection<T> {
        T get() throws ReflectiveOperationException;
    }

    private static <T> T reflect(Reflection<T> reflection) {
        try {
            return reflection.get();
        } catch (ReflectiveOperationException fault) {
            throw new IllegalStateException("a type that is kept cannot be taken apart or made again", fault);
        }
    }
}

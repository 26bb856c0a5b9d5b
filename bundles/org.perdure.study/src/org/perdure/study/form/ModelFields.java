package org.perdure.study.form;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.EcorePackage;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.perdure.model.ModelPackage;
import org.perdure.model.notation.Key;
import org.perdure.model.notation.Keys;
import org.perdure.study.form.Field.Kind;

/** The fields of the keys that the platform reads itself, from the features of the Ecore model. */
public final class ModelFields {
    private ModelFields() {}

    /** The keys of a group within it are joined to the group's by a dot. Named parts, and what mechanisms declare, are left out. */
    public static List<Field> of(EClass type) {
        Keys keys = Keys.of(type);
        if (keys.content() != null) {
            return fields(keys.content()).map(field -> field.at("")).toList();
        }
        return keys.names().stream()
                .map(name -> keys.find(name).orElseThrow())
                .filter(key -> !key.isDeclared() && key.feature() != ModelPackage.Literals.STUDY__FORMAT_VERSION)
                .flatMap(ModelFields::fields)
                .toList();
    }

    /** The first, if it has several forms. */
    public static Field of(EStructuralFeature feature) {
        return fields(Key.of(feature)).findFirst().orElseThrow();
    }

    private static Stream<Field> fields(Key key) {
        if (key.type() == null) {
            return Stream.of(ofAttribute(key));
        } else if (key.isLink()) {
            return Stream.of(plain(
                    key,
                    !key.feature().isMany()
                            ? Kind.CHOICE
                            : key.note("count").isPresent() ? Kind.VALUES : Kind.CHOICES));
        } else if (key.feature().isMany()) {
            return Stream.ofNullable(key.help().isEmpty() ? null : ofMany(key));
        }
        return key.forms().stream().flatMap(form -> inForm(key, form));
    }

    private static Field ofAttribute(Key key) {
        if (key.measure().isPresent()) {
            return plain(key, Kind.UNIT).among(Field.unitsOf(key.measure().get()));
        }
        return key.feature().getEType() == EcorePackage.Literals.EBOOLEAN
                ? plain(key, Kind.FLAG)
                : plain(key, key.choices().isEmpty() ? Kind.TEXT : Kind.CHOICE).among(key.choices());
    }

    /** A form that is an alternative has fields only for its usual keys. */
    private static Stream<Field> inForm(Key key, EClass form) {
        if (form.isAbstract()) {
            return Stream.of(plain(
                    key, ModelPackage.Literals.CONSTANT.isSuperTypeOf(form) ? kindOfConstant(key) : Kind.QUANTITY));
        }
        Key rows = Keys.of(form).content();
        if (rows != null) {
            return Stream.of(Field.of(key.name(), Kind.TABLE, EcoreUtil.getDocumentation(form))
                    .with(of(rows.type()).toArray(Field[]::new))
                    .usual(key.note("usual").isPresent()));
        }
        return of(form).stream()
                .filter(field -> key.forms().size() == 1 || field.usual())
                .map(field -> field.at(key.name() + "." + field.key()));
    }

    private static Kind kindOfConstant(Key key) {
        return key.has("words", "file") ? Kind.FILE : key.note("words").isPresent() ? Kind.TEXT : Kind.CONSTANT;
    }

    private static Field ofMany(Key key) {
        EClass member = key.forms().get(0);
        Keys keys = Keys.of(member);
        if (member.isAbstract()) {
            return plain(key, key.has("written", "lone") ? kindOfConstant(key) : Kind.VALUES);
        } else if (keys.name() == null) {
            return plain(key, Kind.ROWS).with(of(member).toArray(Field[]::new));
        } else if (keys.content() != null && keys.content().feature().isMany()) {
            return plain(key, Kind.NAMED_ROWS)
                    .with(Stream.concat(
                                    Stream.of(Field.of("set", Kind.TEXT, "its name")
                                            .usual(true)),
                                    of(keys.content().type()).stream())
                            .toArray(Field[]::new));
        }
        EClass group = keys.content() == null
                ? member
                : keys.content().type() == null ? null : keys.content().forms().get(0);
        List<Field> columns = group == null || group.isAbstract()
                ? List.of()
                : of(group).stream()
                        .filter(column -> column.kind() != Kind.NAMED)
                        .toList();
        return columns.stream().noneMatch(Field::usual)
                ? plain(key, Kind.NAMED)
                : plain(key, Kind.NAMED_GROUPS)
                        .with(Stream.concat(
                                        Stream.of(
                                                Field.of("name", Kind.TEXT, "").usual(true)),
                                        columns.stream())
                                .toArray(Field[]::new));
    }

    private static Field plain(Key key, Kind kind) {
        return new Field(
                key.name(),
                kind,
                key.measure(),
                key.help(),
                List.of(),
                Map.of(),
                key.note("default"),
                key.note("example"),
                List.of(),
                key.note("usual").isPresent());
    }
}

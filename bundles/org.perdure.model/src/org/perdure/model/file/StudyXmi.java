package org.perdure.model.file;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EPackage;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.emf.ecore.xmi.XMLLoad;
import org.eclipse.emf.ecore.xmi.XMLResource;
import org.eclipse.emf.ecore.xmi.impl.SAXXMIHandler;
import org.eclipse.emf.ecore.xmi.impl.XMILoadImpl;
import org.eclipse.emf.ecore.xmi.impl.XMIResourceImpl;
import org.perdure.io.BadInputException;
import org.perdure.model.ModelPackage;
import org.perdure.model.Study;
import org.perdure.model.yaml.YamlReader;
import org.xml.sax.SAXParseException;
import org.xml.sax.helpers.DefaultHandler;

/** A study as XMI, for other EMF tools. It carries the YAML text along, so comments survive the round trip. */
final class StudyXmi {
    private StudyXmi() {}

    static byte[] write(Study study) {
        Resource resource = newResource();
        resource.getContents().add(EcoreUtil.copy(study));
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try {
            resource.save(bytes, Map.of(XMLResource.OPTION_ENCODING, "UTF-8", Resource.OPTION_LINE_DELIMITER, "\n"));
        } catch (IOException fault) {
            throw new UncheckedIOException(fault);
        }
        return bytes.toByteArray();
    }

    static Study read(byte[] bytes, String name) {

        Resource resource = newResource();
        // Neither an entity nor an unknown namespace may make the parser open another file or address.
        Map<String, Object> options = Map.of(
                XMLResource.OPTION_PARSER_FEATURES,
                Map.of("http://apache.org/xml/features/disallow-doctype-decl", true),
                XMLResource.OPTION_USE_PACKAGE_NS_URI_AS_LOCATION,
                false);
        try {
            resource.load(new ByteArrayInputStream(bytes), options);
        } catch (IOException | RuntimeException fault) {
            Throwable cause = fault.getCause() == null ? fault : fault.getCause();
            int line = cause instanceof SAXParseException xml
                    ? xml.getLineNumber()
                    : cause instanceof Resource.Diagnostic model ? model.getLine() : 0;
            throw new BadInputException(name, line, "is not a study in XMI: " + cause.getMessage());
        }
        if (resource.getContents().size() != 1
                || !"Study".equals(resource.getContents().get(0).eClass().getName())) {
            throw new BadInputException(name, 1, "must hold exactly one Study");
        }
        EObject root = resource.getContents().get(0);
        check(root, name);
        return root instanceof Study study ? study : FirstModelMigration.migrate(root);
    }

    /** Each level of YAML is a property and its value. */
    private static void check(EObject study, String name) {
        study.eAllContents().forEachRemaining(part -> {
            if (Stream.iterate(part, Objects::nonNull, EObject::eContainer)
                    .skip(2L * YamlReader.MAX_DEPTH)
                    .findAny()
                    .isPresent()) {
                throw new BadInputException(
                        name, 0, "is nested deeper than the limit of " + YamlReader.MAX_DEPTH + " levels");
            }
            if (part.eIsProxy() || part.eCrossReferences().stream().anyMatch(EObject::eIsProxy)) {
                throw new BadInputException(
                        name, 0, "refers to another file by href; a study must hold all of its parts");
            }
        });
    }

    /** A schemaLocation could name a class to load, so only the study's own packages are known. */
    private static Resource newResource() {
        return new XMIResourceImpl(URI.createURI("study.xmi")) {
            @Override
            protected XMLLoad createXMLLoad() {
                return new XMILoadImpl(createXMLHelper()) {
                    @Override
                    protected DefaultHandler makeDefaultHandler() {
                        return new SAXXMIHandler(resource, helper, options) {
                            @Override
                            protected EPackage getPackageForURI(String uri) {
                                return ModelPackage.eNS_URI.equals(uri)
                                        ? ModelPackage.eINSTANCE
                                        : FirstModelMigration.NAMESPACE.equals(uri)
                                                ? FirstModelMigration.firstModel()
                                                : null;
                            }
                        };
                    }
                };
            }
        };
    }
}

package org.perdure.model.validation;

import java.util.Map;
import org.eclipse.emf.common.util.BasicDiagnostic;
import org.eclipse.emf.common.util.Diagnostic;
import org.eclipse.emf.common.util.DiagnosticChain;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EDataType;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EValidator;
import org.eclipse.emf.ecore.util.Diagnostician;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.perdure.model.Constant;
import org.perdure.model.ModelPackage;
import org.perdure.model.ResultUnits;
import org.perdure.model.Study;
import org.perdure.numerics.units.UnitSystem;

/** The validator of the study's package. Each of its diagnostics has the object and a {@link Finding} as its data. */
public final class StudyValidator implements EValidator {
    private static final String SOURCE = "org.perdure.model";

    static {
        EValidator.Registry.INSTANCE.put(ModelPackage.eINSTANCE, new StudyValidator());
    }

    private StudyValidator() {}

    /** Validates an object with all that it holds, and tells whether that is sound. Each finding is passed on at once. */
    public static boolean check(EObject part, Reporter reporter) {
        return Diagnostician.INSTANCE.validate(part, new BasicDiagnostic() {
            @Override
            public void add(Diagnostic diagnostic) {
                // EMF catches what a constraint throws, and passes it on as a diagnostic.
                if (diagnostic.getException() != null) {
                    throw new IllegalStateException(diagnostic.getMessage(), diagnostic.getException());
                }
                reporter.add((Finding) diagnostic.getData().get(1));
            }
        });
    }

    public static UnitSystem unitsOf(Study study) {
        return study.getUnits() == ResultUnits.US ? UnitSystem.US : UnitSystem.SI;
    }

    @Override
    public boolean validate(EObject object, DiagnosticChain diagnostics, Map<Object, Object> context) {
        boolean[] sound = {true};
        Reporter reporter = finding -> {
            sound[0] = false;
            if (diagnostics != null) {
                diagnostics.add(new BasicDiagnostic(
                        Diagnostic.ERROR, SOURCE, 0, finding.message(), new Object[] {object, finding}));
            }
        };
        if (!(object instanceof Constant)) {
            UnitSystem units =
                    EcoreUtil.getRootContainer(object) instanceof Study study ? unitsOf(study) : UnitSystem.SI;
            new ModelConstraints(new Literals(reporter, units), reporter).check(object);
        }
        return sound[0];
    }

    @Override
    public boolean validate(EClass type, EObject object, DiagnosticChain diagnostics, Map<Object, Object> context) {
        return validate(object, diagnostics, context);
    }

    /** A value is judged with the object that has it, which knows what it must measure. */
    @Override
    public boolean validate(EDataType type, Object value, DiagnosticChain diagnostics, Map<Object, Object> context) {
        return true;
    }
}

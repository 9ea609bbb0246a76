/** The units in which users read and write the quantities that the model holds in SI. */
@NonNullByDefault
package org.kigumi.model.unit;

import org.eclipse.jdt.annotation.NonNullByDefault;

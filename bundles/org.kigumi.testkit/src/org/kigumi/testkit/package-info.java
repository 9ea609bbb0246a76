/** A test kit for the mechanics of an element. It needs no test framework and no OSGi. */
@NonNullByDefault
package org.kigumi.testkit;

import org.eclipse.jdt.annotation.NonNullByDefault;

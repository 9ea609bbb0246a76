/** What a study found, and its files. Saved studies depend on every name here. */
@NonNullByDefault
package org.kigumi.study.result;

import org.eclipse.jdt.annotation.NonNullByDefault;

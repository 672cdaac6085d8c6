/** The constraints of a case, and the problems that they report. */
@NonNullByDefault
package org.forebay.model.check;

import org.eclipse.jdt.annotation.NonNullByDefault;

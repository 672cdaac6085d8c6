/** The {@code .forebay} file as a case format. */
@NonNullByDefault
package org.forebay.study.format;

import org.eclipse.jdt.annotation.NonNullByDefault;

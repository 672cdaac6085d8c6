/** The files of a result folder. */
@NonNullByDefault
package org.forebay.report.files;

import org.eclipse.jdt.annotation.NonNullByDefault;

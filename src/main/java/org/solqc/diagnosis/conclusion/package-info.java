/** What the facts of all diagnoses share: symptoms, spells, conclusions and their proofs. Internal. */
@NullMarked
package org.solqc.diagnosis.conclusion;

import org.jspecify.annotations.NullMarked;

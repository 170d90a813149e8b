//! The mark and the comment that a teacher gives an entry.

use serde::{Deserialize, Serialize};

use super::{Code, Homework, Work};

/// In letters.
pub const LONGEST_MARK: usize = 20;

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Assessment {
    /// The entry. Finished work that takes its place keeps the assessment.
    pub code: Code,
    #[serde(default)]
    pub mark: String,
    #[serde(default)]
    pub comment: String,
}

impl Homework {
    /// An entry's mark and comment, which are empty until they are given.
    pub fn assessment_of(&self, work: &Work) -> [String; 2] {
        // Another copy of the homework may still have the unfinished work.
        let found = self.assessments.iter().find(|it| work.covers(&it.code.work));
        found.map(|it| [it.mark.clone(), it.comment.clone()]).unwrap_or_default()
    }

    pub fn assess(&mut self, work: &Work, [mark, comment]: [String; 2]) {
        self.assessments.retain(|it| !work.covers(&it.code.work));
        let code =
            self.codes.iter().find(|code| code.work == *work).filter(|_| !mark.is_empty() || !comment.is_empty());
        self.assessments.extend(code.cloned().map(|code| Assessment { code, mark, comment }));
    }

    /// Whether another copy has a different right answer, solution, mark or comment where this one has one too.
    pub fn disagrees_with(&self, other: &Self) -> bool {
        let texts = |copy: &Self| -> Vec<String> {
            let works = self.codes.iter().chain(&other.codes).map(|code| &code.work);
            let right = copy.questions.iter().map(|question| question.right.clone());
            right.chain([copy.brief.solution.clone()]).chain(works.flat_map(|work| copy.assessment_of(work))).collect()
        };
        std::iter::zip(texts(self), texts(other)).any(|(a, b)| !a.is_empty() && !b.is_empty() && a != b)
    }

    /// Takes from another copy the right answers, solution, marks and comments that this one lacks.
    pub fn fill_in_from(&mut self, other: &Self) {
        for (own, other) in self.questions.iter_mut().zip(&other.questions).filter(|(own, _)| own.right.is_empty()) {
            own.right.clone_from(&other.right);
        }
        if self.brief.solution.is_empty() {
            self.brief.solution.clone_from(&other.brief.solution);
        }
        for Code { work, .. } in self.codes.clone() {
            let (own, theirs) = (self.assessment_of(&work), other.assessment_of(&work));
            let filled = [0, 1].map(|part| if own[part].is_empty() { &theirs } else { &own }[part].clone());
            if filled != own {
                self.assess(&work, filled);
            }
        }
    }

    /// Takes in what has changed between two other copies' assessments. Fails where this copy has changed the same
    /// text in another way.
    pub fn merge_assessments(&mut self, base: &Self, other: &Self) -> Option<()> {
        for Code { work, .. } in self.codes.clone() {
            let [base, other, mut own] = [base, other, self].map(|copy| copy.assessment_of(&work));
            for ((own, base), other) in own.iter_mut().zip(base).zip(other).filter(|((_, base), other)| base != other) {
                *own = (*own == base || *own == other).then_some(other)?;
            }
            if own != self.assessment_of(&work) {
                self.assess(&work, own);
            }
        }
        Some(())
    }
}

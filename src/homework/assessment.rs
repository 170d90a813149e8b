//! The mark and the comment that a teacher gives an entry.

use serde::{Deserialize, Serialize};

use super::{Code, Homework, Work};

/// In letters.
pub const LONGEST_MARK: usize = 20;

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Assessment {
    /// The entry as it was then. Finished work that takes its place keeps the assessment.
    pub code: Code,
    #[serde(default)]
    pub mark: String,
    #[serde(default)]
    pub comment: String,
}

impl Homework {
    fn place_of_assessment(&self, work: &Work) -> Option<usize> {
        let place =
            |is_for: fn(&Work, &Work) -> bool| self.assessments.iter().position(|it| is_for(work, &it.code.work));
        place(Work::eq).or_else(|| place(Work::covers))
    }

    /// An entry's mark and comment, which are empty until they are given.
    pub fn assessment_of(&self, work: &Work) -> [String; 2] {
        let found = self.place_of_assessment(work).map(|place| &self.assessments[place]);
        found.map(|it| [it.mark.clone(), it.comment.clone()]).unwrap_or_default()
    }

    pub fn assess(&mut self, work: &Work, [mark, comment]: [String; 2]) {
        if let Some(place) = self.place_of_assessment(work) {
            self.assessments.remove(place);
        }
        let code =
            self.codes.iter().find(|code| code.work == *work).filter(|_| !mark.is_empty() || !comment.is_empty());
        self.assessments.extend(code.cloned().map(|code| Assessment { code, mark, comment }));
    }

    /// Takes from another copy the solution, marks and comments that this one lacks.
    pub fn fill_in_from(&mut self, other: &Self) {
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

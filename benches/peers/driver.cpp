// Replays the tape named on the command line with Calcium or, given -DWITH_CGAL, with CORE::Expr.
//
// Prints `true`, `false` or `unknown`, and the seconds spent after the tape was read.
// benches/main/cases/tape.rs describes the tape.

#include <algorithm>
#include <chrono>
#include <cstdlib>
#include <fstream>
#include <iostream>
#include <optional>
#include <string>
#include <vector>

enum class Op { Int, Sqrt, Add, Sub, Mul, Div, Same, Apart };

struct Step {
  Op op = Op::Int;
  long a = 0;
  long b = 0;
};

#ifdef WITH_CGAL
#include <CGAL/CORE_Expr.h>

class Numbers {
 public:
  explicit Numbers(size_t count) { values.reserve(count); }

  void push(const Step& step) { values.push_back(value(step)); }

  std::optional<bool> is_zero(long index) const { return values[index].sign() == 0; }

 private:
  CORE::Expr value(const Step& step) const {
    switch (step.op) {
      case Op::Sqrt: return sqrt(values[step.a]);
      case Op::Add: return values[step.a] + values[step.b];
      case Op::Sub: return values[step.a] - values[step.b];
      case Op::Mul: return values[step.a] * values[step.b];
      case Op::Div: return values[step.a] / values[step.b];
      default: return CORE::Expr(step.a);
    }
  }

  std::vector<CORE::Expr> values;
};
#else
#include <calcium/ca.h>
#include <calcium/ca_vec.h>

class Numbers {
 public:
  explicit Numbers(size_t count) {
    ca_ctx_init(context);
    values = _ca_vec_init(count, context);
  }

  void push(const Step& step) {
    ca_ptr result = values + length++;
    switch (step.op) {
      case Op::Sqrt: return ca_sqrt(result, values + step.a, context);
      case Op::Add: return ca_add(result, values + step.a, values + step.b, context);
      case Op::Sub: return ca_sub(result, values + step.a, values + step.b, context);
      case Op::Mul: return ca_mul(result, values + step.a, values + step.b, context);
      case Op::Div: return ca_div(result, values + step.a, values + step.b, context);
      default: return ca_set_si(result, step.a, context);
    }
  }

  std::optional<bool> is_zero(long index) {
    const truth_t answer = ca_check_is_zero(values + index, context);
    if (answer == T_UNKNOWN) return std::nullopt;
    return answer == T_TRUE;
  }

 private:
  ca_ctx_t context = {};
  ca_ptr values = nullptr;
  size_t length = 0;
};
#endif

static std::vector<Step> read_tape(const char* path) {
  const std::string words[] = {"int", "sqrt", "add", "sub", "mul", "div", "same", "apart"};
  std::vector<Step> steps;
  std::ifstream file(path);
  for (std::string word; file >> word;) {
    Step step;
    step.op = static_cast<Op>(std::find(std::begin(words), std::end(words), word) - words);
    file >> step.a;
    if (step.op > Op::Sqrt) file >> step.b;
    steps.push_back(step);
  }
  return steps;
}

static const char* replay(const std::vector<Step>& steps, Numbers& numbers) {
  for (const Step& step : steps) {
    if (step.op < Op::Same) {
      numbers.push(step);
      continue;
    }
    std::optional<bool> same = numbers.is_zero(step.a);
    if (same.value_or(false)) same = numbers.is_zero(step.b);
    if (!same.has_value()) return "unknown";
    if (*same != (step.op == Op::Same)) return "false";
  }
  return "true";
}

int main(int argc, char** argv) {
  if (argc != 2) return EXIT_FAILURE;
  const std::vector<Step> steps = read_tape(argv[1]);
  const auto began = std::chrono::steady_clock::now();
  Numbers numbers(steps.size());
  const char* verdict = replay(steps, numbers);
  const std::chrono::duration<double> spent = std::chrono::steady_clock::now() - began;
  std::cout << verdict << ' ' << spent.count() << std::endl;
  // Freeing a deep expression is no part of the proof, and can overflow the stack.
  std::_Exit(EXIT_SUCCESS);
}

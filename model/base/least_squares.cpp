#include "model/base/statistics.h"

#include <Eigen/Core>
#include <Eigen/Jacobi>
#include <Eigen/SVD>

namespace hirka {

LinearFit leastSquares(const std::vector<std::vector<double>>& rows, std::span<const double> values)
{
    if (rows.empty())
        return {};
    const auto height = static_cast<Eigen::Index>(rows.size());
    const auto width = static_cast<Eigen::Index>(rows.front().size());
    // Columns are brought to one length, so that their units do not decide which of them count.
    Eigen::MatrixXd normal = Eigen::MatrixXd::Zero(width, width);
    Eigen::VectorXd moments = Eigen::VectorXd::Zero(width);
    RunningMean spread;
    for (Eigen::Index row = 0; row < height; ++row) {
        const Eigen::Map<const Eigen::VectorXd> terms(rows[row].data(), width);
        normal += terms.lazyProduct(terms.transpose());
        moments += terms * values[row];
        spread.add(values[row]);
    }
    const Eigen::VectorXd scale =
        normal.diagonal().unaryExpr([](double square) { return square > 0 ? 1 / std::sqrt(square) : 0.0; });
    normal = scale.asDiagonal() * normal * scale.asDiagonal();
    const Eigen::JacobiSVD<Eigen::MatrixXd, Eigen::NoQRPreconditioner> svd(normal, Eigen::ComputeFullV);

    Eigen::MatrixXd inverse = Eigen::MatrixXd::Zero(width, width);
    Eigen::Index rank = 0;
    for (; rank < width && svd.singularValues()[rank] > 1e-13 * svd.singularValues()[0]; ++rank) {
        const Eigen::VectorXd axis = svd.matrixV().col(rank).cwiseProduct(scale);
        inverse += axis.lazyProduct(axis.transpose()) / svd.singularValues()[rank];
    }

    LinearFit fit;
    for (Eigen::Index column = 0; column < width; ++column)
        fit.coefficients.push_back(inverse.col(column).dot(moments));
    double squares = 0;
    for (Eigen::Index row = 0; row < height; ++row)
        squares += std::pow(values[row] - fit.predict(rows[row]), 2);
    fit.degreesOfFreedom = static_cast<int>(height - rank);
    fit.residualSigma = fit.degreesOfFreedom > 0 ? std::sqrt(squares / fit.degreesOfFreedom) : 0;
    fit.rSquared = spread.variance() > 0 ? 1 - squares / (spread.variance() * (spread.count() - 1)) : 1;
    for (Eigen::Index column = 0; column < width; ++column)
        fit.standardErrors.push_back(fit.residualSigma * std::sqrt(inverse(column, column)));
    return fit;
}

} // namespace hirka
